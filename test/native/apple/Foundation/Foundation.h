// Apple's SDK is not on Linux. These are the declarations that our source, and the headers of React
// Native's that it includes, need of Foundation.
#pragma once
#include <stddef.h>

#define NS_ASSUME_NONNULL_BEGIN _Pragma("clang assume_nonnull begin")
#define NS_ASSUME_NONNULL_END _Pragma("clang assume_nonnull end")
#define NS_ENUM(type, name) enum name : type name; enum name : type
#define NS_DESIGNATED_INITIALIZER
#define NS_UNAVAILABLE
#define nil nullptr
#define YES __objc_yes
#define NO __objc_no

typedef signed char BOOL;
typedef long NSInteger;
typedef unsigned long NSUInteger;
typedef struct { unsigned long state; __unsafe_unretained id *items; unsigned long *mutations; unsigned long extra[5]; } NSFastEnumerationState;

@protocol NSObject
- (BOOL)isKindOfClass:(Class)kind;
@end
__attribute__((objc_root_class)) @interface NSObject <NSObject>
+ (Class)class;
@end
@class NSException, NSURL, NSURLQueryItem, NSData, NSDictionary<Key, Value>, NSMutableArray<Item>;

@interface NSString : NSObject
- (NSString *)stringByAppendingString:(NSString *)other;
- (BOOL)hasPrefix:(NSString *)prefix;
@end
@interface NSNumber : NSObject
+ (NSNumber *)numberWithBool:(BOOL)value;
+ (NSNumber *)numberWithInteger:(NSInteger)value;
@end
@interface NSError : NSObject
@property (readonly) NSString *localizedDescription;
@property (readonly) NSString *helpAnchor;
@end
@interface NSArray<__covariant Item> : NSObject
+ (instancetype)arrayWithObjects:(const Item[])objects count:(NSUInteger)count;
@property (readonly) NSUInteger count;
- (Item)objectAtIndexedSubscript:(NSUInteger)index;
- (NSArray<Item> *)arrayByAddingObject:(Item)item;
- (NSUInteger)countByEnumeratingWithState:(NSFastEnumerationState *)state objects:(__unsafe_unretained id[])buffer count:(NSUInteger)count;
@end

typedef NSObject *dispatch_queue_t;
typedef NSObject *dispatch_group_t;
typedef void (^dispatch_block_t)(void);
dispatch_queue_t dispatch_get_main_queue(void);
dispatch_group_t dispatch_group_create(void);
void dispatch_group_enter(dispatch_group_t group);
void dispatch_group_leave(dispatch_group_t group);
void dispatch_group_notify(dispatch_group_t group, dispatch_queue_t queue, dispatch_block_t block);
