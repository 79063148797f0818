require 'json'

package = JSON.parse(File.read(File.join(__dir__, 'package.json')))

Pod::Spec.new do |s|
  s.name = package['name']
  s.version = package['version']
  s.summary = package['description']
  s.license = package['license']
  # CocoaPods wants these three, and uses none for a pod that is linked by its path.
  s.authors = 'Porthole'
  s.homepage = 'https://porthole.invalid'
  s.source = { :git => 'https://porthole.invalid/react-native-porthole.git' }

  s.platforms = { :ios => min_ios_version_supported }
  s.source_files = 'ios/*.mm'
  s.frameworks = 'WebKit'
  install_modules_dependencies(s)
end
