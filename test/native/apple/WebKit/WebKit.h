#import <UIKit/UIKit.h>

@interface WKContentRuleList : NSObject
@end
@interface WKContentRuleListStore : NSObject
+ (instancetype)defaultStore;
- (void)compileContentRuleListForIdentifier:(NSString *)identifier encodedContentRuleList:(NSString *)list completionHandler:(void (^)(WKContentRuleList *, NSError *))done;
- (void)lookUpContentRuleListForIdentifier:(NSString *)identifier completionHandler:(void (^)(WKContentRuleList *, NSError *))done;
- (void)removeContentRuleListForIdentifier:(NSString *)identifier completionHandler:(void (^)(NSError *))done;
- (void)getAvailableContentRuleListIdentifiers:(void (^)(NSArray<NSString *> *))done;
@end
@interface WKUserContentController : NSObject
- (void)addContentRuleList:(WKContentRuleList *)list;
- (void)removeAllContentRuleLists;
@end
@interface WKWebViewConfiguration : NSObject
@property WKUserContentController *userContentController;
@end
@interface WKWebView : UIView
@property (readonly) WKWebViewConfiguration *configuration;
@end
