#import <Foundation/Foundation.h>

@interface UIView : NSObject
@property (readonly) NSArray<__kindof UIView *> *subviews;
@end
